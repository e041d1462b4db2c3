#include "runtime/language.h"
#include "runtime/log_output.h"
#include "runtime/process.h"
#include "ui/pages/pages.h"
#include "ui/shell/launcher.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QStandardPaths>

namespace {

using namespace billhook;

int refuseToStart(const QString& cause)
{
    qCritical().noquote() << cause;
    QMessageBox box(QMessageBox::Critical, Text::tr("Billhook cannot start"), cause);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return 1;
}

/// A desktop may name files by their URLs.
QStringList pathsOf(QStringList files)
{
    for (QString& file : files) {
        if (file.startsWith(u"file://"))
            file = QUrl(file).toLocalFile();
    }
    return files;
}

} // namespace

int main(int argc, char** argv)
{
    prepareProcess();
    const QApplication application(argc, argv);
    QApplication::setApplicationName("billhook");
    QApplication::setApplicationVersion(BILLHOOK_VERSION);
    QApplication::setDesktopFileName("billhook");
    useLanguage(ui::Preferences().language());

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("The billing console for Stripe subscriptions."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"workspace",
                      Text::tr("The workspace; else BILLHOOK_WORKSPACE, else the one you last chose"),
                      "DIR"});
    parser.addOption({"demo", Text::tr("Open the demo")});
    parser.addOption({"read-only", Text::tr("Change nothing: no fixes, no listener and no sync")});
    parser.addPositionalArgument("FILE", Text::tr("Files of events to import"), "[FILE...]");
    parser.addPositionalArgument("LINK", Text::tr("A billhook:// link to open"), "[LINK]");
    if (!parser.parse(QApplication::arguments())) {
        qCritical().noquote() << parser.errorText();
        return 2;
    }
    parser.process(application);

    const QStringList arguments = parser.positionalArguments();
    const bool hasLink = std::ranges::any_of(arguments, looksLikeLink);
    if (hasLink && arguments.size() > 1) {
        qCritical().noquote() << Text::tr("Give one link, and no files with it.");
        return 2;
    }
    const QString link = hasLink ? arguments.first() : QString();
    if (hasLink && ui::handToRunningConsole(link))
        return 0;

    logAsJson(systemTime, QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/console.log");
    try {
        ui::Launcher launcher(systemTime, api::logToStandardError, ui::addPages);
        launcher.start({parser.value("workspace"), parser.isSet("demo"),
                        hasLink ? QStringList() : pathsOf(arguments), parser.isSet("read-only"), link});
        return QApplication::exec();
    } catch (const std::exception& error) {
        return refuseToStart(QString::fromUtf8(error.what()));
    }
}
