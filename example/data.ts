/** Sample data. The customers are made-up shops. */

export interface Ticket {
  id: number;
  subject: string;
  customer: string;
  status: 'open' | 'pending' | 'solved';
  replies: number;
}

export interface Invoice {
  number: string;
  date: string;
  amount: string;
  state: 'paid' | 'due';
}

export const user = 'Support team';

export const tickets: [Ticket, ...Ticket[]] = [
  { id: 4821, subject: 'Card reader stops after the update', customer: 'Harbour Bakery', status: 'open', replies: 3 },
  { id: 4817, subject: 'Export of last quarter is empty', customer: 'Northlight Books', status: 'pending', replies: 1 },
  { id: 4809, subject: 'Add a second till to our account', customer: 'Fern & Fig', status: 'open', replies: 6 },
  { id: 4796, subject: 'Receipts show the old address', customer: 'Saltmarsh Cycles', status: 'solved', replies: 4 },
];

export const invoices: Invoice[] = [
  { number: 'INV-2041', date: '2025-01-01', amount: '$174.00', state: 'due' },
  { number: 'INV-1987', date: '2024-12-01', amount: '$174.00', state: 'paid' },
  { number: 'INV-1932', date: '2024-11-01', amount: '$145.00', state: 'paid' },
];
