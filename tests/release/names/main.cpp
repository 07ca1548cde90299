// Linking is the test: see uses.hpp.
int main() {}
