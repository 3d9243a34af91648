format: 1
name: Plzeň – Domažlice with a heritage vehicle and assumed gradients
extends: ../plzen-domazlice
# gradients.csv is ASSUMED: it shows the load table at work, and is not the line's real profile.
# The vehicle "heritage" and its load table are from a thesis on heritage trains between Turnov and Kralupy nad Vltavou.
# points.csv is that of plzen-domazlice, with ASSUMED stations with water.
