#!/usr/bin/env node
import { constructions } from '../index.ts';

for (const { name, title } of constructions()) console.log(`${name}  ${title}`);
