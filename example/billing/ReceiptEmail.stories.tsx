import type { Meta, StoryObj } from '@storybook/react-vite';
import { renderToStaticMarkup } from 'react-dom/server';
import { Localized } from '../i18n.tsx';
import { ReceiptEmail } from './ReceiptEmail.tsx';

export default {
  title: 'Billing/Receipt e-mail',
  component: ReceiptEmail,
  parameters: { layout: 'centered' },
  // In a frame of its own, as a mail program would show it.
  render: (args) => (
    <iframe
      srcDoc={renderToStaticMarkup(
        <Localized>
          <ReceiptEmail {...args} />
        </Localized>,
      )}
      style={{ width: 'min(560px, 90vw)', height: 'clamp(345px, 800px - 90vw, 430px)', border: 0 }}
    />
  ),
} satisfies Meta<typeof ReceiptEmail>;

export const Monthly: StoryObj<typeof ReceiptEmail> = {
  args: { customer: 'Harbour Bakery', amount: '$174.00', seats: 6 },
};
