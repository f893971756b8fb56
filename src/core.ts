export * from '@finitary/core';
