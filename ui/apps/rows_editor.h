#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QWidget>

class QAbstractItemModel;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace billhook::ui {

/// Edits a list of JSON objects, a row of fields each. Keys that it has no field for are kept.
class RowsEditor : public QWidget {
    Q_OBJECT

public:
    struct Field {
        enum Type { Text, Number, Json };

        QString key{};
        QString title{};
        int stretch = 2;
        Type type = Text;
        QAbstractItemModel* suggestions = nullptr;
    };

    /// The input widgets get object names such as `plans-0-price`.
    RowsEditor(const QString& name, QList<Field> fields, const QString& addText);

    void setRows(const QJsonArray& rows);
    /// Throws an Error for a field that cannot be read. Rows left blank are dropped.
    QJsonArray rows() const;
    /// Shows a note under each row, made from the row with its text fields as they are typed.
    void setNotes(std::function<QString(const QJsonObject&)> noteFor);

signals:
    void edited();

private:
    struct Row {
        QJsonObject given{};
        QStringList texts{};
        QLabel* note = nullptr;
    };

    void rearrange(const std::function<void()>& change, qsizetype focusRow);
    void rebuild();
    QWidget* buildRow(qsizetype index, QList<QWidget*>& tabOrder);
    void showNotes();

    const QList<Field> m_fields;
    QList<Row> m_rows;
    std::function<QString(const QJsonObject&)> m_noteFor;
    QPushButton* m_add;
    QVBoxLayout* m_lines;
};

} // namespace billhook::ui
