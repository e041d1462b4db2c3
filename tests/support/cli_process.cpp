#include "tests/support/cli_process.h"

#include "base/error.h"
#include "tests/support/paths.h"

#include <QRegularExpression>
#include <QTest>

namespace billhook::test {
namespace {

constexpr int longestRun = 120'000;

} // namespace

QString outputOfProgram(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished() || process.exitCode() != 0 || process.bytesAvailable() == 0)
        throw Error(program + ": " + process.errorString() + process.readAllStandardError());
    return process.readAll();
}

CliProcess::CliProcess(const QString& workspace, const QStringList& arguments, const Variables& variables)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (auto variable = variables.begin(); variable != variables.end(); ++variable)
        environment.insert(variable.key(), variable.value());
    setProcessEnvironment(environment);
    start(cliPath(), QStringList{"--workspace", workspace} + arguments);
}

CliProcess::~CliProcess()
{
    kill();
    waitForFinished();
}

quint16 CliProcess::waitForPort()
{
    static const QRegularExpression line(R"(^listening on http://127\.0\.0\.1:(\d+)\n)");
    const bool hasAnswered =
        QTest::qWaitFor([this] { return out().contains(line) || state() == NotRunning; }, longestRun);
    return hasAnswered ? line.match(out()).captured(1).toUShort() : 0;
}

int CliProcess::exitStatus(const QByteArray& input)
{
    if (!input.isEmpty())
        write(input);
    closeWriteChannel();
    const bool ended = QTest::qWaitFor([this] { return state() == NotRunning; }, longestRun);
    return ended && QProcess::exitStatus() == NormalExit ? exitCode() : -1;
}

QString CliProcess::out()
{
    return m_out += readAllStandardOutput();
}

QString CliProcess::err()
{
    return m_err += readAllStandardError();
}

} // namespace billhook::test
