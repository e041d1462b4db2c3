#include "demo/demo.h"
#include "tests/console/tour.h"

#include <QLineEdit>
#include <QPointer>

namespace billhook::test {

/// What holds for each control of the tour, also one that is added later. The other tests say what each does.
class EveryControlTest : public QObject {
    Q_OBJECT

    /// Digits suit every kind of field, and make no sense in any that would act on them.
    static bool takesTyping(const Console& console, QLineEdit* field)
    {
        const QString before = field->text();
        clickAt(field, field->rect().center());
        console.press(QKeySequence::SelectAll);
        console.type("12");
        const bool hasTaken = field->text().endsWith(u"12");
        console.closeSuggestions();
        for (int undone = 0; undone < 3 && field->text() != before; ++undone)
            console.press(QKeySequence::Undo);
        console.closeSuggestions();
        return hasTaken;
    }

    void check(const Console& console, const QString& stop, QWidget* control)
    {
        const QString name = control->objectName();
        auto* field = qobject_cast<QLineEdit*>(control);
        if (!field && !control->inherits("QAbstractButton") && !control->inherits("QComboBox"))
            return;
        const QString place = stop + ": " + (name.isEmpty() ? control->metaObject()->className() : name);
        if (!canPointAt(control, control->rect().center()))
            m_faults << place + " is out of the pointer's reach";
        // Typing in the search would leave the page, and has tests of its own.
        else if (field && !field->isReadOnly() && name != u"search") {
            m_typedInto << name;
            if (!takesTyping(console, field))
                m_faults << place + " does not take what is typed";
        }
    }

    QStringList m_faults;
    QSet<QString> m_typedInto;

private slots:
    void thePointerReachesEachAndEachFieldTakesKeys()
    {
        const Workspace demo = openDemo(Workspace::folderNamed("demo"), systemTime(), 400);
        QVERIFY(fillDemo(demo, *demo.connect(), systemTime, noProgress));
        const Console console(ui::Launcher::Start{.wantsDemo = true});
        console.window().resize(1280, 720);
        tour(console, [&](const QString& stop, QWidget& shown) {
            const QList<QWidget*> widgets = shown.findChildren<QWidget*>();
            for (const QPointer<QWidget>& control :
                 QList<QPointer<QWidget>>(widgets.begin(), widgets.end())) {
                if (control && control->isVisible() && control->isEnabled())
                    check(console, stop, control);
            }
        });
        QVERIFY2(m_faults.isEmpty(), qPrintable(m_faults.join('\n')));
        for (const char* name :
             {"leastTotal", "option-amount", "option-quantity", "plans-0-price", "statusUrl"})
            QVERIFY2(m_typedInto.contains(name), name);
    }
};

const bool everyControlAdded = addToSuite<EveryControlTest>("every_control");

} // namespace billhook::test

#include "every_control_test.moc"
