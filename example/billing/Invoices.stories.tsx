import type { Meta, StoryObj } from '@storybook/react-vite';
import { invoices } from '../data.ts';
import { Invoices } from './Invoices.tsx';

export default {
  title: 'Billing/Invoices',
  component: Invoices,
  decorators: [
    (Story) => (
      <div style={{ maxWidth: 640 }}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof Invoices>;

export const Recent: StoryObj<typeof Invoices> = { args: { invoices } };
export const None: StoryObj<typeof Invoices> = { args: { invoices: [] } };
