export * from '@finitary/learn';
