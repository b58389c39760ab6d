import type { Meta, StoryObj } from '@storybook/react-vite';
import { invoices, user } from '../data.ts';
import { Shell } from '../ui/Shell.tsx';
import { BillingScreen } from './BillingScreen.tsx';

/** Both libraries at once: the shell is i18next's, and the screen is Lingui's. */
export default {
  title: 'Billing/Screen',
  component: BillingScreen,
  args: { seats: 6, invoices },
  parameters: { layout: 'fullscreen' },
  decorators: [
    (Story) => (
      <Shell user={user} section="billing">
        <Story />
      </Shell>
    ),
  ],
} satisfies Meta<typeof BillingScreen>;

export const Overview: StoryObj<typeof BillingScreen> = {};
export const CardDeclined: StoryObj<typeof BillingScreen> = { args: { declinedCard: '4242' } };
