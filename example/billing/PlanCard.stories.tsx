import type { Meta, StoryObj } from '@storybook/react-vite';
import { PlanCard } from './PlanCard.tsx';

export default { title: 'Billing/Plan card', component: PlanCard, parameters: { layout: 'centered' } } satisfies Meta;

export const Free: StoryObj<typeof PlanCard> = { args: { plan: 'free' } };
export const Current: StoryObj<typeof PlanCard> = { args: { plan: 'team', isCurrent: true } };
