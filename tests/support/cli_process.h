#pragma once

#include <QJsonDocument>
#include <QProcess>

namespace billhook::test {

/// Runs an external program and returns its output. Throws an Error if it fails or prints nothing.
QString outputOfProgram(const QString& program, const QStringList& arguments);

/// The built `billhook-cli`, run on one workspace. The destructor ends the process.
class CliProcess : public QProcess {
public:
    using Variables = QHash<QString, QString>;

    CliProcess(const QString& workspace, const QStringList& arguments, const Variables& variables = {});
    ~CliProcess() override;
    Q_DISABLE_COPY_MOVE(CliProcess)

    /// For `serve`: the port that it announces, or 0.
    quint16 waitForPort();
    /// Sends `input` and waits. Returns -1 for a crash.
    int exitStatus(const QByteArray& input = {});

    QString out();
    QString err();
    QJsonDocument json() { return QJsonDocument::fromJson(out().toUtf8()); }

private:
    QByteArray m_out;
    QByteArray m_err;
};

} // namespace billhook::test
