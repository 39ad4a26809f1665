packages:
  - tools/*
  - packages/*
  - solutions/*

allowBuilds:
  "@parcel/watcher": false
