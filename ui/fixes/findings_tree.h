#pragma once

#include "queries/finding_groups.h"

#include <QTreeWidget>

namespace billhook::ui {

/// A heading for each topic, a row for each customer, and both values side by side. A customer with several
/// findings unfolds to a line for each. A heading stands for all findings of its topic.
class FindingsTree : public QTreeWidget {
    Q_OBJECT
public:
    FindingsTree();

    /// Keeps the selection, what is unfolded, and the scroll position.
    void present(const QList<FindingGroup>& groups, bool canFix);

    QList<Finding> selection() const;
    void selectKind(FindingKind kind);

signals:
    /// The user moved to a finding about the object with this id.
    void chosen(const QString& id);
    void fixWanted();

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    void addGroup(const FindingGroup& group);
    void addCustomer(QTreeWidgetItem* heading, const CustomerFindings& customer);
    QTreeWidgetItem* addRow(QTreeWidgetItem* parent, const QString& key, const QStringList& texts,
                            const QList<Finding>& findings);

    QList<FindingGroup> m_groups;
    QHash<const QTreeWidgetItem*, QList<Finding>> m_findingsOf;
    bool m_canFix = false;
};

} // namespace billhook::ui
