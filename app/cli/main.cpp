#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/system/interruption.h"
#include "core/base/system/process.h"

#include <iostream>

namespace sordino::cli {
namespace {

ExitCode runAndReport(int argc, const char* const* argv, const std::stop_token& stop)
{
    try {
        const ExitCode code = runCommandLine(commandLineOf(argc, argv), stop);
        if (!std::cout.flush()) {
            printError("The results cannot be written to standard output.");
            return Failure;
        }
        return code;
    } catch (const UsageError& error) {
        printError(error.what());
        std::cerr << error.help();
        return WrongCall;
    } catch (const Cancelled&) {
        std::cout.flush();
        printError("Interrupted. No unfinished file was left.");
    } catch (const std::exception& failure) {
        printError(explain(failure));
    }
    return Failure;
}

} // namespace
} // namespace sordino::cli

int main(int argc, char** argv)
{
    sordino::surviveFileSizeLimit();
    sordino::useTerminalAsOnUnix();
    const sordino::Interruption interruption;
    const int code = sordino::cli::runAndReport(argc, argv, interruption.token());
    interruption.passOn();
    return code;
}
