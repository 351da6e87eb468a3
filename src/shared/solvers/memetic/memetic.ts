export { solveAtch as solveMemetic } from '../atch/atch'
