// Fits a QCM-D run as spheres and as a film, and a cantilever's thermal spectrum, and prints what each gives.
#include <iostream>
#include <oscistokes.hpp>

int main(int count, char **arguments) try {
    if (count != 3) {
        std::cerr << "usage: fit_files RUN SPECTRUM\n";
        return 2;
    }
    osk::RunOptions options;
    options.baseline = {0, 100};
    const osk::Analysis spheres = osk::fit_spheres(arguments[1], 1050, options);
    std::cout << spheres << "\n\n";

    options.window = {1000, 1200};
    options.average = true;
    std::cout << osk::fit_film(arguments[1], options) << "\n\n";

    const osk::Analysis lever = osk::fit_spectrum(arguments[2]);
    std::cout << lever << "\n\n";

    std::cout << "radius " << spheres.finding("radius").value << " m\n";
    std::cout << "stiffness " << lever.finding("stiffness").value << " N/m\n";
} catch (const osk::Error &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
