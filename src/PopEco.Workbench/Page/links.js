// The addresses of the views.

export const addressOf = (name) => `#/${name.replace(" ", "/")}`;

export const exampleAddressOf = (name) => `${addressOf(name)}/example`;
