title: Lending Library
summary: Build a shared list of your things and who has borrowed them. Meet templates, collections and the live data between them.
order: 1
