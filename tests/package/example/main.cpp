#include <sordino/sordino.h>

#include <iostream>

int main()
{
    const sordino::Options gentle{.settings = {{"reduction", "12"}}};
    for (const auto& warning : sordino::denoiseFile("in.wav", "out.wav", gentle)) {
        std::cerr << warning << '\n';
    }
}
