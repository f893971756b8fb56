export * from '@finitary/io/node';
