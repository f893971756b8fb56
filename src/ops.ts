export * from '@finitary/ops';
