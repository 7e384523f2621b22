let drawings = 0;

function meteor(_, index) {
  const streak = document.createElement('i');
  streak.className = 'meteor';
  streak.style.left = `${4 + ((index * 59 + 14) % 79)}%`;
  streak.style.top = `${12 + ((index * 34 + 9) % 59)}%`;
  return streak;
}

// Throws the old sky away, and draws a new one.
export function draw(count) {
  drawings += 1;
  document
    .querySelector('.meteors')
    .replaceChildren(...Array.from({ length: count }, meteor));
  document.querySelector('.sky figcaption').textContent =
    `${count} seen · drawing no. ${drawings}`;
}
