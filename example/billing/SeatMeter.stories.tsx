import type { Meta, StoryObj } from '@storybook/react-vite';
import { SeatMeter } from './SeatMeter.tsx';

export default { title: 'Billing/Seat meter', component: SeatMeter, parameters: { layout: 'centered' } } satisfies Meta;

export const RoomLeft: StoryObj<typeof SeatMeter> = { args: { used: 4, seats: 6 } };
export const Full: StoryObj<typeof SeatMeter> = { args: { used: 6, seats: 6 } };
