export const Guests = new Mongo.Collection('guests');
