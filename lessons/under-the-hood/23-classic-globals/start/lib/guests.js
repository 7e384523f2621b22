Guests = new Mongo.Collection('guests');
