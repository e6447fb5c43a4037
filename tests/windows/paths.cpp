// Fits a run whose name is in no single code page. It is linked with a second file that includes the header too.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <oscistokes.hpp>

int main() {
    const std::filesystem::path path = std::filesystem::u8path("Messläufe 測定/прогон.csv");
    std::filesystem::create_directories(path.parent_path());
    {
        // A stream in text mode ends its lines as Windows does.
        std::ofstream file(path);
        file << "time_s,f3/n (Hz),D3 (1e-6)\n";
        for (int second = 0; second < 200; second++) file << second << ',' << 5000000 - 25 * (second >= 100) << ",150\n";
    }
    osk::RunOptions rigid;
    rigid.fix = {{"modulus", 1e11}, {"phase", 0}};
    std::cout << osk::fit_film(path, rigid).history("mass").values.back() << '\n';
    std::cout << osk::Domain(osk::Boundary::Wall, 1, 1, 1, 1).get_memory_limit() << '\n';
    try {
        osk::fit_film(path.parent_path() / std::filesystem::u8path("ôté.csv"));
    } catch (const osk::Error &error) {
        std::cout << error.what() << '\n';
    }
}
