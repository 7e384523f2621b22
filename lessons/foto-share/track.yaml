title: Foto Share
summary: Build a photo gallery for phones. Decide who sees which picture, then find out what pictures cost on the wire, and send less.
order: 3
