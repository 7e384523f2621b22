import Chart from 'chart.js/auto';
import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

// Lets you use the library in the console.
globalThis.Chart = Chart;

Chart.defaults.color = '#7b869e';
Chart.defaults.borderColor = '#7b869e33';
Chart.defaults.font.size = 10;

const colours = ['#3f72ea', '#e8880c', '#14a38b', '#b062dd'];

const config = () => ({
  type: 'bar',
  data: { datasets: [{ data: [], backgroundColor: colours }] },
  options: {
    indexAxis: 'y',
    maintainAspectRatio: false,
    plugins: { legend: { display: false } },
    scales: {
      x: { ticks: { format: { notation: 'compact' } } },
    },
  },
});

Template.bars.onRendered(function () {
  const canvas = this.find('canvas');
  this.chart = new Chart(canvas, config());
});

Template.bars.onDestroyed(function () {
  this.chart?.destroy();
});
