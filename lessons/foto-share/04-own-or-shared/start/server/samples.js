import { Accounts } from 'meteor/accounts-base';

// For the demo only. Remove all this before you deploy.
export const samples = [
  { id: 'dunes', title: 'Dunes', by: 'coast' },
  { id: 'lighthouse', title: 'Lighthouse', by: 'coast' },
  { id: 'sailing', title: 'Sailing', by: 'coast' },
  { id: 'lake', title: 'Lake', by: 'peaks' },
  { id: 'summit', title: 'Summit', by: 'peaks' },
  {
    id: 'northern-lights',
    title: 'Northern lights',
    by: 'peaks',
    shared: true,
  },
];

// Gives a demo account's id, and makes the account if need be.
export async function demoUserId(name) {
  const email = `${name}@example.com`;
  const password = 'demo1234';
  const user = await Accounts.findUserByEmail(email);
  if (user) return user._id;
  return Accounts.createUserAsync({ email, password });
}
