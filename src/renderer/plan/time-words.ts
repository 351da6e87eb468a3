export { formatDates, formatDay, formatTimeOfDay } from '@shared/model/format'
export { timeWords, type TimeWords } from '@shared/model/time-words'
