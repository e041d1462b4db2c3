#include "ui/widgets/zone_choice.h"

#include "base/text.h"

#include <QTimeZone>

namespace billhook::ui {

QComboBox* zoneChoice(const QString& name)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(Text::tr("Time zone"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(14);
    choice->addItem("UTC", "UTC");
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/'))
            choice->addItem(id, QString(id));
    }
    return choice;
}

} // namespace billhook::ui
