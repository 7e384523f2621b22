export const samples = [
  { id: 'dunes', title: 'Dunes' },
  { id: 'lighthouse', title: 'Lighthouse' },
  { id: 'sailing', title: 'Sailing' },
  { id: 'lake', title: 'Lake' },
  { id: 'northern-lights', title: 'Northern lights' },
  { id: 'summit', title: 'Summit' },
];
