# For any cluster: every event fires at one instant, and then as often as its minimum gap allows.
time: 120 ms
events: together
