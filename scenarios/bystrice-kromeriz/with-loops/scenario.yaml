# Running times and crossing intervals from V. Dujka (2014); the clock times are ours. See docs/scenarios.md.
format: 1
name: Bystřice – Kroměříž, with loops at Jankovice and Bílany
extends: ../without-loops
