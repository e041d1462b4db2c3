#include "services/language.h"
#include "ui/pages/pages.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

namespace {

using namespace billhook;

/// A first start makes a test mode workspace, but never among someone's other files.
Workspace openOrCreate(const QString& folder)
{
    const bool isFree = !QFileInfo::exists(folder) || (QFileInfo(folder).isDir() && QDir(folder).isEmpty());
    return isFree ? Workspace::create(folder, Mode::Test) : Workspace::open(folder);
}

int runConsole(const Workspace& workspace, const QStringList& files)
{
    ui::Session session(workspace, systemTime, api::logToStandardError);
    ui::MainWindow window(session);
    ui::addPages(window, session);
    window.show();
    if (!files.isEmpty())
        session.importFiles(files);
    return QApplication::exec();
}

int refuseToStart(const QString& cause)
{
    qCritical().noquote() << cause;
    QMessageBox box(QMessageBox::Critical, Text::tr("Billhook cannot start"), cause);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return 1;
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setApplicationName("billhook");
    QApplication::setApplicationVersion(BILLHOOK_VERSION);
    QApplication::setDesktopFileName("billhook");
    installTranslations();

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("The billing console for Stripe subscriptions."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {"workspace", Text::tr("The workspace; else BILLHOOK_WORKSPACE, else your data folder"), "DIR"});
    parser.addPositionalArgument("FILE", Text::tr("Files of events to import"), "[FILE...]");
    if (!parser.parse(QApplication::arguments())) {
        qCritical().noquote() << parser.errorText();
        return 2;
    }
    parser.process(application);

    try {
        return runConsole(openOrCreate(Workspace::folderFor(parser.value("workspace"))),
                          parser.positionalArguments());
    } catch (const std::exception& error) {
        return refuseToStart(QString::fromUtf8(error.what()));
    }
}
