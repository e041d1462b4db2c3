#pragma once

#include "queries/findings.h"

#include <QTreeWidget>

#include <span>

namespace billhook::ui {

/// Findings under a heading for each kind, with both values side by side. Selecting a heading selects all
/// findings of that kind.
class FindingsTree : public QTreeWidget {
    Q_OBJECT
public:
    FindingsTree();

    /// Keeps the selection and the scroll position.
    void present(const FindingsSurvey& survey, bool canFix);

    QList<Finding> selection() const;
    void selectKind(FindingKind kind);

signals:
    /// The user moved to a finding about the object with this id.
    void chosen(const QString& id);
    void fixWanted();

private:
    void addGroup(std::span<const Finding> findings);
    QList<Finding> findingsOf(const QTreeWidgetItem* item) const;

    QList<Finding> m_findings;
    QHash<QString, QString> m_names;
    bool m_canFix = false;
};

} // namespace billhook::ui
