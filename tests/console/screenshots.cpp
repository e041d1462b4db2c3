// screenshots FOLDER [LANGUAGE APPEARANCE WIDTH HEIGHT]: a picture of each stop of the tour, on a new demo.

#include "demo/demo.h"
#include "runtime/process.h"
#include "tests/console/tour.h"

#include <QApplication>

int main(int argc, char** argv)
{
    using namespace billhook;
    prepareProcess();
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const QDir folder(arguments.value(1));
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    useLanguage(Language::English);
    try {
        ui::Preferences().clear();
        ui::Preferences().setLanguage(named<Language>(arguments.value(2, "en")).value());
        ui::Preferences().setAppearance(named<ui::Appearance>(arguments.value(3, "light")).value());
        Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime());
        fillDemo(demo, *demo.connect(), systemTime, noProgress);

        const test::Console console(ui::Launcher::Start{.wantsDemo = true});
        console.window().resize(arguments.value(4, "1440").toInt(), arguments.value(5, "860").toInt());
        // The news of the first reconcile would be in some pictures and not in others.
        QObject::disconnect(&console.session(), &ui::Session::noticeWanted, nullptr, nullptr);
        bool allSaved = folder.mkpath(".");
        test::tour(console, [&](const QString& name, QWidget& shown) {
            allSaved = shown.grab().save(folder.filePath(name + ".png")) && allSaved;
            if (const QStringList cut = test::cutOffIn(shown); !cut.isEmpty())
                qWarning().noquote() << name << shown.size() << "cuts off:" << cut.join(" | ");
        });
        return allSaved ? 0 : 1;
    } catch (const std::exception& error) {
        qCritical() << error.what();
        return 1;
    }
}
