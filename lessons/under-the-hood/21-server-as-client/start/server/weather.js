import { DDP } from 'meteor/ddp-client';
import { Meteor } from 'meteor/meteor';
import { Mongo } from 'meteor/mongo';

const weather = DDP.connect('http://localhost:4000');
const Sky = new Mongo.Collection('sky', { connection: weather });
weather.subscribe('sky');
