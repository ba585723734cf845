// Bookkeeping for the tests of blis_eigen.hpp. They run with BLIS_CASC_VERBOSE=2, and read their
// own standard error to see which calls arrive.
#ifndef EIGEN_CHECKS_HPP
#define EIGEN_CHECKS_HPP

#include <cstdio>
#include <fstream>
#include <string>

class Checks
{
  public:
    Checks()
    {
        failures = std::freopen("calls.log", "w", stderr) == nullptr;
        log.open("calls.log");
    }

    void expect(bool holds, const std::string& what)
    {
        if (holds) return;
        std::printf("wrong: %s\n", what.c_str());
        failures++;
    }

    // Among the calls since the last look.
    void expect_call(const std::string& name)
    {
        expect(news().find("eigen_" + name + " ") != std::string::npos, "no call of " + name);
    }

    void expect_no_call(const std::string& what)
    {
        expect(news().empty(), what + " reached the library");
    }

    std::string news()
    {
        std::fflush(stderr);
        std::string text;
        log.clear();
        std::getline(log, text, '\0');
        return text;
    }

    int status() const
    {
        return failures != 0;
    }

  private:
    std::ifstream log;
    int failures;
};

#endif
