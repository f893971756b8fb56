export * from '@finitary/match';
