export * from '@finitary/core';
export * from '@finitary/ops';
export * from '@finitary/regex';
export * from '@finitary/io';
export * from '@finitary/match';
export * from '@finitary/learn';
