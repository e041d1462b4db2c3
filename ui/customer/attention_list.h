#pragma once

#include "queries/object_details.h"
#include "ui/widgets/banner.h"

#include <QWidget>

class QPushButton;

namespace billhook::ui {

/// A banner for each thing about a customer that needs attention. It is hidden while there is none.
class AttentionList : public QWidget {
    Q_OBJECT

public:
    AttentionList();

    void present(const ObjectDetails& details);

signals:
    void idActivated(const QString& id);

private:
    struct Entry {
        Banner* banner = nullptr;
        QPushButton* button = nullptr;
        QString objectId{};
    };

    void addEntry();
    void showAt(qsizetype index, const Notice& notice, const QString& action, const QString& objectId);

    QList<Entry> m_entries;
};

} // namespace billhook::ui
