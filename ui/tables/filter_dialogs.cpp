#include "ui/tables/filter_dialogs.h"

#include "queries/periods.h"
#include "queries/saved_filters.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"

#include <QBoxLayout>
#include <QDateEdit>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace billhook::ui {
namespace {

/// A title over a form, with Cancel and one other button. It deletes itself once closed.
class FilterDialog : public QDialog {
public:
    FilterDialog(QWidget* parent, const QString& title, const QString& verb)
        : QDialog(parent->window()), button(pushButton(verb, "acceptFilter", "primary"))
    {
        setObjectName("filterDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(title);
        QPushButton* cancel = pushButton(Text::tr("Cancel"), "cancelFilter");
        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(cancel);
        buttons->addWidget(button);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 18);
        column->setSpacing(10);
        column->addWidget(plainLabel(title, "title"));
        column->addLayout(form);
        column->addLayout(buttons);
        button->setDefault(true);
    }

    /// `first` takes the keyboard.
    void ask(QWidget* first)
    {
        constexpr int usualWidth = 400;
        resize(usualWidth, hasHeightForWidth() ? heightForWidth(usualWidth) : sizeHint().height());
        first->setFocus();
        open();
    }

    QFormLayout* form = formLayout();
    QPushButton* button;
};

QDateEdit* addDayField(QFormLayout& form, const QString& name, const QString& label, QDate day)
{
    auto* field = new QDateEdit(day);
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setDisplayFormat("yyyy-MM-dd");
    field->setCalendarPopup(true);
    form.addRow(label, field);
    return field;
}

} // namespace

void askForDays(QWidget* parent, Instant now, const QTimeZone& zone, const QString& title,
                const QString& period, const std::function<void(const QString&)>& choose)
{
    const Period shown = periodNamed(period, now, zone).value_or(Period());
    const auto dayOf = [&](MaybeInstant at) { return toUtc(at.value_or(now)).toTimeZone(zone).date(); };
    auto* dialog = new FilterDialog(parent, title, Text::tr("Apply filter"));
    QDateEdit* first = addDayField(*dialog->form, "firstDay", Text::tr("From"), dayOf(shown.start));
    const QDateEdit* last = addDayField(*dialog->form, "lastDay", Text::tr("To"), dayOf(shown.end));
    QObject::connect(dialog->button, &QPushButton::clicked, dialog, [=] {
        const auto [from, to] = std::minmax({first->date(), last->date()});
        dialog->accept();
        choose(from.toString(Qt::ISODate) + ".." + to.toString(Qt::ISODate));
    });
    dialog->ask(first);
}

void askToSaveFilter(QWidget* parent, Session& session, const Filter& filter,
                     const std::function<void()>& saved)
{
    auto* dialog = new FilterDialog(parent, Text::tr("Save this filter"), Text::tr("Save"));
    QLineEdit* name = addTextField(*dialog->form, "filterName", Text::tr("Name"), {});
    auto* problem = new Banner("filterProblem");
    dialog->form->addRow(paragraph(Text::tr("Everyone in this workspace can use it. It replaces a filter of "
                                            "the same name, and the search is not saved.")));
    dialog->form->addRow(problem);
    QObject::connect(dialog, &QDialog::accepted, parent, saved);
    QObject::connect(dialog->button, &QPushButton::clicked, dialog, [=, &session] {
        const auto save = [filter, text = name->text(), now = session.engine().now()](store::Database& db) {
            saveFilter(db, text, filter, now);
            return Notice{Tone::Good, Text::tr("Saved the filter “%1”.").arg(text.simplified())};
        };
        const auto succeed = [dialog, &session](const Notice& notice) {
            dialog->accept();
            emit session.noticeWanted(notice);
        };
        whenDone(session.engine().writer().run(save), dialog, succeed, [problem](const QString& cause) {
            problem->setNotice({Tone::Bad, cause});
        });
    });
    dialog->ask(name);
}

} // namespace billhook::ui
