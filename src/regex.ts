export * from '@finitary/regex';
