export * from '@finitary/io';
