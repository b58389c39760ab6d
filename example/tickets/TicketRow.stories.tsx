import type { Meta, StoryObj } from '@storybook/react-vite';
import { tickets } from '../data.ts';
import { TicketRow } from './TicketRow.tsx';

export default {
  title: 'Tickets/Row',
  component: TicketRow,
  decorators: [
    (Story) => (
      <div className="card list" style={{ maxWidth: 680 }}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof TicketRow>;

type Story = StoryObj<typeof TicketRow>;

/** "Open" twice: the ticket's state, and the button that opens it. */
export const Open: Story = { args: { ticket: tickets[0] } };
export const Pending: Story = { args: { ticket: tickets[1] } };
export const Solved: Story = { args: { ticket: tickets[3] } };
