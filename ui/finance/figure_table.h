#pragma once

#include "finance/figures.h"

#include <QTableView>

namespace billhook::ui {

/// One table of a report. A click or Enter opens what is behind a figure, or what its row is about.
class FigureTable : public QTableView {
    Q_OBJECT
public:
    /// The table is as tall as its rows, up to `mostRows`. With 0, it fills the available space.
    FigureTable(const finance::Table& table, const QTimeZone& zone, int mostRows);

signals:
    void figureChosen(const QString& title, const billhook::finance::Figure& figure);
    void objectChosen(const QString& id);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;

    bool leadsOn(const QModelIndex& index) const;
    void open(const QModelIndex& index);

    Model* m_model;
};

} // namespace billhook::ui
