#include "ui/fixes/option_fields.h"

#include "base/display_zone.h"
#include "ui/theme/icons.h"

#include <QAction>
#include <QCalendarWidget>
#include <QScreen>
#include <QToolButton>

namespace billhook::ui {
namespace {

constexpr int mostTickRows = 6;

} // namespace

DayField::DayField()
{
    setPlaceholderText(tr("YYYY-MM-DD"));
    setToolTip(tr("The start of that day, in %1").arg(QString::fromUtf8(displayZone().id())));
    QAction* pick = addAction(themedIcon("calendar"), TrailingPosition);
    pick->setObjectName("pickDay");
    pick->setText(tr("Pick a day"));
    pick->setShortcut(Qt::ALT | Qt::Key_Down);
    pick->setShortcutContext(Qt::WidgetShortcut);
    connect(pick, &QAction::triggered, this, &DayField::openCalendar);
}

void DayField::openCalendar()
{
    auto* calendar = new QCalendarWidget(this);
    calendar->setObjectName("calendar");
    calendar->setWindowFlags(Qt::Popup);
    calendar->setAttribute(Qt::WA_DeleteOnClose);
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        calendar->setWeekdayTextFormat(day, {});
    for (const auto& [name, icon] :
         {std::pair("qt_calendar_prevmonth", "back"), std::pair("qt_calendar_nextmonth", "forward")}) {
        if (auto* button = calendar->findChild<QToolButton*>(name))
            button->setIcon(themedIcon(icon));
    }
    calendar->setSelectedDate(QDate::fromString(text().trimmed(), Qt::ISODate));
    const auto take = [this, calendar](QDate day) {
        setText(day.toString(Qt::ISODate));
        setModified(true);
        calendar->close();
        emit textEdited(text());
    };
    connect(calendar, &QCalendarWidget::clicked, this, take);
    connect(calendar, &QCalendarWidget::activated, this, take);

    QRect place(mapToGlobal(rect().bottomLeft()), calendar->sizeHint().grownBy({8, 8, 8, 8}));
    place.moveBottom(std::min(place.bottom(), screen()->availableGeometry().bottom()));
    calendar->setGeometry(place);
    calendar->show();
    calendar->setFocus();
}

TickList::TickList()
{
    setProperty("role", "ticks");
    setSelectionMode(NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::itemChanged, this, &TickList::ticksChanged);
}

void TickList::offer(const Choices& choices)
{
    if (count() > 0 || choices.isEmpty())
        return;
    const QSignalBlocker notTheUsersChoice(this);
    for (const Choice& choice : choices) {
        auto* entry = new QListWidgetItem(choice.label, this);
        entry->setSizeHint({0, fontMetrics().height() + 8});
        entry->setData(Qt::UserRole, choice.value);
        entry->setCheckState(count() == 1 ? Qt::Checked : Qt::Unchecked);
    }
    ensurePolished();
    setFixedHeight(std::min(count(), mostTickRows) * sizeHintForRow(0) + 2 * frameWidth());
}

QStringList TickList::ticked() const
{
    QStringList values;
    for (int row = 0; row < count(); ++row) {
        if (item(row)->checkState() == Qt::Checked)
            values << item(row)->data(Qt::UserRole).toString();
    }
    return values;
}

} // namespace billhook::ui
