#pragma once

#include <QJsonObject>
#include <QWidget>

class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace billhook::ui {

/// A collapsible, searchable tree of JSON.
class JsonTree : public QWidget {
    Q_OBJECT
public:
    JsonTree();

    /// Collapsed nodes stay collapsed if the JSON is unchanged.
    void setJson(const QJsonObject& json);

signals:
    void idActivated(const QString& id);

private:
    void addCopying();
    void addChildren(QTreeWidgetItem* parent, const QJsonValue& value, const QString& path);
    void search();
    bool filter(QTreeWidgetItem* item, const QString& text, bool isInsideMatch, int& matches);

    QJsonObject m_json;
    qsizetype m_nodes = 0;
    QLineEdit* m_search;
    QLabel* m_note;
    QTreeWidget* m_tree;
};

} // namespace billhook::ui
