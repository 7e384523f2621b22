// Only head office may know this.
export const bonusRate = 0.035;

console.log(`The bonus rate is ${bonusRate}`);
