format: 1
name: Žďár – Čeřov, every table
window: 06:00-08:00
period_min: 120
running_margin_pct: 7.5
punctuality_min: 3
